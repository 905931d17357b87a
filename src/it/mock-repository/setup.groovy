import io.github.shadeoptional.testing.MockRepository

def repository = new MockRepository(new File(basedir, 'repository').toPath(), 'lib')
['leaf', 'b', 'c', 'r', 'x', 'y', 'leaf-provided', 'leaf-test', 'm:1'].each { repository.library(it) }
['a', 'a1', 'a2', 'p', 't'].each { repository.library(it, 'b') }
repository.library('b:2')
repository.library('m:2', 'x')
repository.library('uses-m', 'm:1')
repository.library('uses-y', 'y')
true
