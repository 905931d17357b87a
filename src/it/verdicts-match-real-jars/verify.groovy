import io.github.shadeoptional.testing.BuiltModule

def expected = [
  'direct'             : [leaf: 'leak'],
  'direct-optional'    : [leaf: 'hidden'],
  'under-optional'     : [a: 'hidden', b: 'hidden'],
  'under-plain'        : [b: 'leak'],
  'redeclared'         : [b: 'shared'],
  'diamond-plain'      : [a1: 'leak', b: 'leak'],
  'diamond-excluded'   : [a1: 'hidden', b: 'hidden'],
  'test-first'         : [a: 'hidden', b: 'hidden'],
  'provided-first'     : [a: 'hidden', b: 'hidden'],
  'managed-direct'     : [leaf: 'leak'],
  'managed-transitive' : [b: 'shared'],
  'managed-version'    : [a: 'hidden', b: 'hidden'],
  'managed-upgrade'    : [x: 'leak'],
  'managed-compile'    : [b: 'hidden'],
  'direct-beats-parent': [a: 'hidden', b: 'leak'],
  'everything'         : [a: 'leak', b: 'leak', r: 'leak'],
  'attached'           : [:],
  'promoted'           : ['uses-y': 'leak'],
  'declares/inherited' : [leaf: 'leak'],
  'bundles-sibling'    : [core: 'leak', b: 'leak'],
]
expected.each { name, verdicts ->
  def module = new BuiltModule(new File(basedir, name).toPath())
  assert module.verdicts() == verdicts : name
  assert module.predictedContents() == module.jarContents() : name
}

def log = new File(basedir, 'build.log').text
assert log.contains('Maven ignores the flag in dependencyManagement (managed-direct/pom.xml:7)')
assert log.contains('declares/pom.xml:10  lib:leaf')
assert log.contains('redeclare it in declares/inherited/pom.xml')
assert log.contains('and declare lib:y:1 (compile) directly')
