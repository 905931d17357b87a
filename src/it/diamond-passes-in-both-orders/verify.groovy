import io.github.shadeoptional.testing.BuiltModule

def expected = [
  'diamond'        : [a1: 'hidden', b: 'shared'],
  'diamond-swapped': [a1: 'hidden', b: 'shared'],
]
expected.each { name, verdicts ->
  def module = new BuiltModule(new File(basedir, name).toPath())
  assert module.verdicts() == verdicts : name
  assert module.predictedContents() == module.jarContents() : name
    // The consumer bundles every library that it receives: not a1, but a2 and the b that a2 needs.
    assert new BuiltModule(new File(basedir, 'uses-' + name).toPath()).jarContents() == ['a2:1', 'b:1'] as Set : name
}
assert new File(basedir, 'build.log').text.count('1 shared (marked optional, but still passed on): lib:a2 still brings b.') == 2
