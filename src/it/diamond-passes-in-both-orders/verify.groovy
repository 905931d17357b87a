import io.github.shadeoptional.testing.BuiltModule

def expected = [
  'diamond'        : [a1: 'hidden', b: 'shared'],
  'diamond-swapped': [a1: 'hidden', b: 'shared'],
]
expected.each { name, verdicts ->
  def module = new BuiltModule(new File(basedir, name).toPath())
  assert module.verdicts() == verdicts : name
  assert module.predictedContents() == module.jarContents() : name
}
assert new File(basedir, 'build.log').text.count('1 shared (marked, but still passed on): lib:a2 still brings b.') == 2
