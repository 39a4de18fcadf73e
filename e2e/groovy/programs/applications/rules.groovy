// A small rule language in the style of Grails' own: builders, delegates and dynamic names.
class RuleBuilder {
    Map<String, Map> rules = [:]
    List<String> path = []

    def methodMissing(String name, args) {
        if (args && args[-1] instanceof Closure) {
            path.push(name)
            args[-1].delegate = this
            args[-1].resolveStrategy = Closure.DELEGATE_FIRST
            args[-1]()
            path.pop()
        } else {
            rules[[*path.reverse(), name].join('.')] = args ? args[0] : [:]
        }
    }

    def propertyMissing(String name) { "<$name>" }
}

class Member {
    String name
    Integer age
    Map address = [:]

    static rules = {
        name blank: false, size: 2..10
        age min: 18, validator: { value, member -> value < 120 || member.name == 'Yoda' ? true : ['too.old', value] }
        address {
            "${'zip'}"(matches: ~/\d{4}/, label: zipLabel)
        }
        count()
    }

    static int count() { -1 }
}

class Validator {
    private final Map<String, Closure<Boolean>> checks = [
        blank    : { value, allowed, owner -> allowed || value?.trim() },
        size     : { value, Range range, owner -> value?.size() in range },
        min      : { value, least, owner -> value >= least },
        matches  : { value, pattern, owner -> value ==~ pattern },
        validator: { value, Closure check, owner -> check.maximumNumberOfParameters == 2 ? check(value, owner) == true : check(value) },
    ]

    List<String> validate(target) {
        def builder = new RuleBuilder()
        Closure definition = target.getClass().rules.clone()
        definition.delegate = builder
        definition.resolveStrategy = Closure.DELEGATE_FIRST
        definition.call()
        builder.rules.collectMany { property, options ->
            def value = property.tokenize('.').inject(target) { holder, name -> holder?.hasProperty(name) || holder instanceof Map ? holder[name] : null }
            options.findAll { kind, argument -> checks[kind] && !checks[kind](value, argument, target) }.collect { "$property.${it.key}" as String }
        } + builder.rules.keySet().last()
    }
}

def validator = new Validator()
println validator.validate(new Member(name: 'Ann', age: 30, address: [zip: '9000']))
println validator.validate(new Member(name: ' ', age: 200))
println validator.validate(new Member())

def move(thing) { [from: { origin -> [to: { goal -> println "$thing: $origin -> $goal" }] }] }
move 'stock' from 'Ghent' to 'Liege'

class Audited implements GroovyInterceptable {
    def greet(name) { "hi $name" }
    def invokeMethod(String name, args) {
        System.out.println("calling $name")
        metaClass.getMetaMethod(name, args).invoke(this, args)
    }
}
println new Audited().greet('Bo')

class Settings {
    private Map values = [:]
    def getProperty(String name) { values.get(name, 'unset') }
    void setProperty(String name, value) { values[name] = value }
}
def settings = new Settings()
settings.colour = 'red'
settings.with { size = 3 }
println([settings.colour, settings['size'], settings.other])

def retry(int times = 3, Closure work) {
    def errors = []
    for (int attempt in 1..times) {
        try {
            return work(attempt)
        } catch (IllegalStateException | IOException e) {
            errors << e
        }
    }
    throw new RuntimeException("Gave up after ${errors.size()}: ${errors*.message.unique()}", errors.last())
}
show { retry { if (it < 3) throw new IOException('busy'); "ok at $it" } }
show { retry(2) { throw new IllegalStateException('down') } }
