import io.github.shadeoptional.testing.BuiltModule

// No flag is set. The app bundles "leaf" if it receives it.
def client = new BuiltModule(new File(basedir, 'client').toPath())
assert client.jarContents() == ['leaf:1'] as Set
assert new BuiltModule(new File(basedir, 'app').toPath()).jarContents().isEmpty()

assert client.verdicts() == [leaf: 'hidden']
assert client.json().at('/bundled/0/hiddenBy').asText() == 'reduce'
assert new File(basedir, 'build.log').text.count('Siblings now use the dependency-reduced POM of client, which no longer declares leaf.') == 1
