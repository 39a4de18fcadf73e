trait Named {
    String name = 'nobody'
    private int greetings
    abstract String punctuation()
    String greet() { "Hi $name${punctuation() * (greetings += 1)}" }
    String chain() { 'named' }
    static String kind() { 'trait' }
}

trait Loud {
    String chain() { 'loud>' + super.chain() }
}

class Guest implements Named, Loud {
    String punctuation() { '!' }
    String quiet() { Named.super.chain() }
}

enum Status {
    DRAFT('d'),
    LIVE('l') {
        boolean isVisible() { true }
    },
    GONE('g')

    final String code
    Status(String code) { this.code = code }
    boolean isVisible() { false }
    static Status of(String code) { values().find { it.code == code } }
}

def describe(Status status) {
    switch (status) {
        case Status.DRAFT: return 'early'
        case [Status.LIVE, Status.GONE]: return 'late'
    }
}

show { new Guest(name: 'Ann').with { [greet(), greet()]*.toString() } }
show { new Guest().chain() }
show { new Guest().quiet() }
show { Guest.kind() }
show { new Guest() instanceof Named }
show { new Guest().name }
show { Status.values()*.visible }
show { Status.of('l').name() }
show { Status.valueOf('GONE').ordinal() }
show { Status.valueOf('gone') }
show { 'DRAFT' as Status }
show { Status s = 'GONE'; s }
show { Status.DRAFT < Status.LIVE }
show { Status.DRAFT == 'DRAFT' }
show { Status.GONE.next() }
show { (Status.DRAFT..Status.GONE)*.code }
show { Status.collect { it.code } }
show { describe(Status.GONE) }
show { describe(null) }
show { Status.NOPE }
show { Status.DRAFT.name }
show { [(Status.DRAFT): 1][Status.DRAFT] }
show { Status['DRAFT'] }
show { Status.MAX_VALUE }
