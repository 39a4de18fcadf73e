// Answers with the members that the named classes have in real Groovy, and the classes that need no import.
import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.lang.reflect.Modifier
import java.nio.file.FileSystems
import java.nio.file.Files
import java.util.zip.ZipFile
import org.codehaus.groovy.reflection.stdclasses.CachedSAMClass

def describe = { String name, boolean isStatic, types ->
    [name: name, isStatic: isStatic, parameters: types.collect { [name: it.typeName, takesClosure: CachedSAMClass.getSAMMethod(it) != null] }]
}
def load = { String name ->
    try {
        name == '[' ? Object[] : name == '[B' ? byte[] : Class.forName(name, false, getClass().classLoader)
    } catch (Throwable ignored) {
        null
    }
}

def members = new JsonSlurper().parse(System.in).collectEntries { name ->
    Class type = load(name)
    if (!type) return [:]
    def meta = GroovySystem.metaClassRegistry.getMetaClass(type)
    def methods = (meta.methods + meta.metaMethods).findAll { it.isPublic() }.collect { describe(it.name, it.isStatic(), it.nativeParameterTypes) }
    def constructors = type.getConstructors().collect { describe('new', true, it.parameterTypes) }
    def fields = type.getFields().collect { describe(".$it.name", Modifier.isStatic(it.modifiers), []) }
    // The metaclass of an interface does not list its static methods.
    def statics = type.getMethods().findAll { Modifier.isStatic(it.modifiers) }.collect { describe(it.name, true, it.parameterTypes) }
    [name, methods + statics + constructors + fields]
}

def jdk = FileSystems.getFileSystem(URI.create('jrt:/'))
def groovyJar = new ZipFile(new File(GroovyObject.protectionDomain.codeSource.location.toURI()))
def files = ['java/lang', 'java/util', 'java/io', 'java/net'].collectMany { folder ->
    Files.list(jdk.getPath("/modules/java.base/$folder")).collect { "$folder/$it.fileName".toString() }
} + groovyJar.entries()*.name.grep(~'groovy/(lang|util)/[^/]+')
def defaults = files.grep(~/[^$-]+\.class/).collect { (it - '.class').replace('/', '.') }.findAll { Modifier.isPublic(load(it)?.modifiers ?: 0) }

print JsonOutput.toJson(members: members, defaults: defaults.sort())
