// Runs each program in a shell of its own, and answers with what it printed.
import groovy.json.JsonOutput
import groovy.json.JsonSlurper

def console = System.out
def outputs = new JsonSlurper().parse(System.in).collect { program ->
    def printed = new ByteArrayOutputStream()
    System.out = new PrintStream(printed, true, 'UTF-8')
    try {
        new GroovyShell().evaluate(program.text, program.path)
    } catch (Throwable uncaught) {
        System.out.println "Uncaught ${uncaught.getClass().name}: ${uncaught.message}"
    }
    [String, Integer, List].each { GroovySystem.metaClassRegistry.removeMetaClass(it) }
    printed.toString('UTF-8')
}
console.print JsonOutput.toJson(outputs)
