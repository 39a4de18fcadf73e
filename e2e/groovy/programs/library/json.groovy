import groovy.json.*

class Track {
    String title = 'Intro'
}
enum Side { A }

def slurper = new JsonSlurper()
show { slurper.parseText('{"b": 1, "a": [1.50, 3000000000, 1e2, null, true], "2": {"x": "\\u00e9\\n"}}') }
show { slurper.parseText('[1, 1.5, 3000000000]')*.getClass()*.simpleName }
show { slurper.parseText('{"items": [{"n": 1}, {"n": 2}]}').items.n }
show { slurper.parseText('') }
show { slurper.parseText('"text"') }
show { slurper.parse('[1]'.bytes) }
show { slurper.parse(new StringReader('[1]')) }
show { slurper.parseText('{"a": 1}') == [a: 1] }
show { JsonOutput.toJson([a: 1.50, b: [null, true], c: "é\"\n/${1}", d: new Date(0), e: Side.A, 1: 2.0d]) }
show { JsonOutput.toJson(new Track()) }
show { JsonOutput.toJson(1..3) }
show { JsonOutput.prettyPrint('{"a":[1,{"b":null}],"c":[],"d":{}}') }
show { new JsonBuilder([a: [1]]).toPrettyString() }
show { def json = new JsonBuilder(); json.album { title 'X'; tags 'a', 'b'; tracks([1, 2]) { n -> number n } }; json.toString() }
