class Trace {
    static List steps = []
    static note(step) { steps << step; step }
}

class Parent {
    static first = Trace.note('parent static')
    def field = Trace.note('parent field')
    Parent() { Trace.note("parent constructor sees ${describe()}".toString()) }
    def describe() { 'parent' }
    static String kind() { 'parent kind' }
    static String whose() { kind() }
    private String hidden() { 'parent hidden' }
    String reveal() { hidden() }
}

class Child extends Parent {
    static { Trace.note('child static') }
    String label = Trace.note('child field')
    int count = 5
    Child() { Trace.note('child constructor') }
    def describe() { "$label/$count" }
    static String kind() { 'child kind' }
    private String hidden() { 'child hidden' }
}

class Holder {
    String name
    Holder(String name) { this.name = name }
    def callback = { "called $name".toString() }
    static Closure shared = { this.simpleName }
    String getxCoordinate() { 'x' }
    String getURL() { 'url' }
    void setValue(String text) { name = "text $text" }
    void setValue(Integer number) { name = "number $number" }
    boolean equals(Holder other) { name == other?.name }
    void nothing() { 5 }
    Integer converted() { 5L }
    String texted() { 5 }
}

show { new Child(); Trace.steps }
show { Child.whose() }
show { new Child().kind() }
show { new Child().reveal() }
show { Child.first }
show { new Holder(name: 'x') }
show { new Holder().name }
show { new Holder('a').callback() }
show { Holder.shared() }
show { new Holder('a').xCoordinate }
show { new Holder('a').URL }
show { new Holder('a').tap { value = 1 }.name }
show { new Holder('a').tap { value = "${1}" }.name }
show { new Holder('a') == new Holder('a') }
show { [new Holder('a')].contains(new Holder('a')) }
show { new Holder('a').with { [nothing(), converted(), texted()] } }
show { def h = new Holder('a'); h.name += 1; h.name }
show { def h = new Holder('a'); [h, h]*.name = 'b'; h.name }
show { def h = new Holder('a'); (h.name = 5).getClass() }
show { Holder h = ['b']; h.name }
show { new Holder('a').class.newInstance('c').name }
show { def n = 0; [1, 2].each { n += it }; n }
show { def s = "${1}"; switch (s) { case '1': 'hit'; break; default: 'miss' } }
show { 'b' in 'abc' }
show { 5 in null }
show { [1L, 2L].contains(1 as Long) }
show { def m = [(1L): 'a']; [m[1], m[1L], m.get(1)] }
show { ['10', '9'].max() }
show { '10' > 9 }
show { '5' == 5 }
show { null > 0 }
show { null < 0 }
show { [] == null }
show { 0 == false }
show { true && null }
show { (1 as Long) in 1..3 }
show { 'abc'.size() > 2 ? 'a' : 'b' + 'c' }
show { def a = [1, 2] as int[]; a == [1, 2] }
show { Long id = 5; id.equals(5) }
show { Long id = '5' }
show { Boolean b = 'false'; b }
show { Date d = '2020' }
show { Map m = [] }
show { String s = [1, 2]; s }
show { List l = null; l?.size() ?: 0 }
