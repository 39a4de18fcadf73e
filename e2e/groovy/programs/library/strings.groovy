show { 'abc'[1] }
show { 'abc'[-1] }
show { 'abc'[5] }
show { 'abcdef'[1..-2] }
show { 'abcdef'[3..1] }
show { 'abcdef'[0..<2] }
show { 'abc'[0..10] }
show { 'abc'.substring(2, 1) }
show { 'abc'.substring(4) }
show { 'abc'.charAt(1) }
show { 'abc'.charAt(3) }
show { 'abc'.take(10) }
show { 'abc' - 'b' }
show { 'ab' * 2 }
show { 'a' + null }
show { null + 'a' }
show { 'a' + [1] + [b: 2] }
show { 'a,b,,c,,'.split(',') }
show { 'a,b,,'.split(',', -1) }
show { 'a.b'.split('.') }
show { 'abc'.split('') }
show { ''.split(',') }
show { ' a b'.split(' ') }
show { ' a  b '.split() }
show { 'a,b;;c'.tokenize(',;') }
show { 'a|b'.split(/\|/).size() }
show { 'a b'.split(' ').length }
show { 'a b'.split(' ')[2] }
show { 'a b'.split(' ').collect { it * 2 } }
show { 'a b'.split(' ') as List }
show { 'a b'.split(' ') + 'c' }
show { 'a b'.split(' ').toString() }
show { 'x'.padLeft(4, 'ab') }
show { 'x'.center(4, '*') }
show { 'hello world'.capitalize() }
show { 'abc'.reverse() }
show { 'banana'.count('an') }
show { 'hello'.tr('a-y', 'b-z') }
show { 'abc'.toList() }
show { 'abc'.collect { it.toUpperCase() } }
show { 'abc'.findAll { it != 'b' } }
show { 'abc'.indexOf('c') }
show { 'a'.next() }
show { 'abc'.bytes }
show { 'é'.getBytes('UTF-8').encodeHex().toString() }
show { 'hi'.bytes.encodeBase64().toString() }
show { new String('aGk='.decodeBase64()) }
show { '\n    a\n      b\n    '.stripIndent() }
show { '\n    a\n      b\n'.stripIndent() }
show { '  a\n    b'.stripIndent() }
show { 'a\n  |b\n  c'.stripMargin() }
show { 'a\r\nb\n'.readLines() }
show { 'abc'.hashCode() }
show { 'abc'.compareTo('abz') }
show { 'abc' <=> 'abz' }
show { 'Yes'.toBoolean() }
show { 'false' as Boolean }
show { 'abc'.size }
show { 'abc'.length }
show { 'abc'.empty }
show { ' '.blank }
show { 'abc'.first() }
show { 'abc'.toUpper() }
show { 'a=b'.takeAfter('=') }
show { "it's \"q\"\n" }
show { def n = 1; "a$n" }
show { def n = 1; "a$n" == 'a1' }
show { def n = 1; "a$n".equals('a1') }
show { def n = 1; ['a1'].contains("a$n") }
show { def n = 1; "a$n" in ['a1'] }
show { def n = 1; [a1: 2]["a$n"] }
show { def n = 1; [a1: 2].get("a$n") }
show { def n = 1; ["a$n": 2].a1 }
show { def n = 1; "a$n" + 'b' }
show { def n = 1; "a$n" + 2 }
show { def n = 1; 'b' + "a$n" }
show { def l = [1]; def s = "$l"; l << 2; s.toString() }
show { def n = 1; def s = "${-> n}"; n = 2; s.toString() }
show { "${null} ${[a: [1]]} ${1..2} ${[1] as int[]}".toString() }
show { def m = [a: [b: 1]]; "$m.a.b.".toString() }
show { String.format('%05d|%+d|%x|%,.2f|%10s|%-6s|%b|%%', 42, 7, 255, 1234.565, 'r', 'l', null) }
show { String.format('%d', 1.5) }
show { String.format('%.2f', 1) }
show { String.format('%s') }
show { String.format('%2$s %1$s', 'a', 'b') }
show { String.format('%e %.3g', 12345.678d, 0.00012345d) }
show { String.format('%s %s', [a: 1], [1]) }
show { sprintf('%s-%s', ['a', 'b']) }
show { String.format(Locale.GERMANY, '%,.1f', 1234.56) }
show { String.valueOf([a: 1]) }
show { String.join('-', ['a', 'b']) }
show { new StringBuilder('a').append(1).append([b: 2]).insert(0, 'x').reverse().toString() }
show { def b = new StringBuilder(); b << 'a' << 1; b.setLength(1); "$b".toString() }
show { ('a' << 'b').toString() }
show { def w = new StringWriter(); w << 'a'; w.write('b'); w.toString() }
show { ('a' as char) + 1 }
show { ('a' as char) == 'a' }
show { ('a' as char).isLetter() }
show { Character.isDigit('1' as char) }
show { (int) 'a' }
show { URLEncoder.encode('a b&é*', 'UTF-8') }
show { UUID.randomUUID().toString().size() }
