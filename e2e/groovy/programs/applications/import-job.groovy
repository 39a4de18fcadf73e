import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.time.LocalDate
import java.time.temporal.ChronoUnit

class Result<T> {
    T value
    List<String> errors = []
    static <T> Result<T> ok(T value) { new Result<T>(value: value) }
    boolean asBoolean() { !errors }
}

abstract class Importer {
    protected final StringBuilder journal = new StringBuilder()
    protected int line

    protected abstract Map convert(List<String> cells)

    Result<List<Map>> run(String text) {
        def result = Result.ok([])
        text.trim().eachLine { row, index ->
            this.line = index + 1
            if (!index || row.startsWith('#')) return
            try {
                result.value << convert(row.split(/\s*;\s*/, -1) as List)
            } catch (Exception e) {
                result.errors << "line $line: ${e.class.simpleName}".toString()
                journal << row.take(6) << '...' << '\n'
            }
        }
        result
    }
}

class StaffImporter extends Importer {
    @Override
    protected Map convert(List<String> cells) {
        def (String name, born, salary, tags) = cells
        if (!name) throw new IllegalArgumentException('No name')
        [name: name.toLowerCase().split(' ')*.capitalize().join(' '), born: LocalDate.parse(born), salary: salary?.isBigDecimal() ? salary.toBigDecimal() : null,
         tags: tags?.tokenize(',')*.trim() ?: []]
    }
}

def importer = new StaffImporter()
def result = importer.run('''
name;born;salary;tags
ADA LOVELACE ; 1985-12-10; 5200.50; maths, code
# skipped
alan turing;1992-06-23;;code
;2000-01-01;1
grace;yesterday;1
edsger;1979-05-11;4100
''')
println result ? 'clean' : result.errors
print importer.journal
def staff = result.value
def today = LocalDate.of(2025, 1, 1)
staff.each { it.age = ChronoUnit.YEARS.between(it.born, today) }
staff.sort { a, b -> b.salary <=> a.salary }.eachWithIndex { person, i ->
    printf('%d. %-14s %3d %10s%n', i + 1, person.name, person.age, person.salary ?: '-')
}
def byTag = [:].withDefault { new TreeSet() }
staff.each { person -> person.tags.each { byTag[it] << person.name } }
println byTag
println staff*.salary.findAll().with { sum() / size() }
println staff.max { it.born }.subMap('name', 'age')
println staff.age.collect { it.intdiv(10) * 10 }.countBy { "${it}s" }
def json = JsonOutput.toJson(staff: staff.collect { it.findAll { key, value -> key != 'born' && value } })
println json
def parsed = new JsonSlurper().parseText(json)
println parsed.staff.findAll { it.tags?.contains('code') }*.name
println parsed.staff[0].salary + 1
int max = Math.min(parsed.max ?: 10, 100)
long pages = Math.ceil(staff.size() / 2) as long
println "max=$max pages=$pages share=${(2 / 3 * 100).toDouble().round(1)}% ${(int) (7 / 2)} ${7.intdiv(2)} ${10 % 4}"
def slug = { String text -> text.toLowerCase().replaceAll(/[^a-z0-9]+/, '-').replaceAll(/^-|-$/, '') }
println slug(' Héllo, World! 2 ')
println([a: 1, b: 'x y', c: null].findAll { it.value != null }.collect { k, v -> "$k=${URLEncoder.encode(v.toString(), 'UTF-8')}" }.join('&'))
int[][] grid = new int[2][3]
grid[1][2] += 5
println grid
println String[].class.simpleName + ' ' + int.name + ' ' + (0.1f as double)
char letter = 'a'
println((0..2).collect { (char) (letter + it) }.join())
