import io.github.shadeoptional.testing.BuiltModule

// Both users bundle "leaf" if they receive it, so their jars show what Maven handed them.
def jar = { name -> new BuiltModule(new File(basedir, name).toPath()).jarContents() }
assert jar('unmarked') == ['leaf:1'] as Set
assert jar('marked') == ['leaf:1'] as Set
assert jar('uses-unmarked') == ['leaf:1'] as Set
assert jar('uses-marked').isEmpty()

def log = new File(basedir, 'build.log').text
assert log.contains('[ERROR] unmarked bundles 1 dependency and also passes it on to any module that depends on it.')
assert log.contains('[ERROR] unmarked/pom.xml:6  lib:leaf')
assert log.contains('[ERROR]     add <optional>true</optional>')
