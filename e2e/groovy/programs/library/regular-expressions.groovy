import java.util.regex.Pattern

show { 'abc' ==~ /a.c/ }
show { 'abcd' ==~ /a.c/ }
show { null ==~ /.*/ }
show { ('a1b22' =~ /\d+/).collect() }
show { ('a1b22' =~ /([a-z])(\d+)/)[1] }
show { ('a1' =~ /\d/)[3] }
show { ('a1b2' =~ /\d/).count }
show { ('a' =~ /b/) ? 1 : 2 }
show { ('a1b2' =~ /\d/).findAll() }
show { ('a' =~ /a/).group() }
show { def m = 'k=v' =~ /(?<key>\w)=(\w)/; m.matches(); [m.group('key'), m.group(2), m.start(2)] }
show { def (_, y, m) = ('2020-05' =~ /(\d+)-(\d+)/)[0]; [y, m] }
show { 'John Smith'.replaceAll(/(\w+) (\w+)/, '$2, $1') }
show { 'a'.replaceAll('a', '$') }
show { 'a'.replaceAll('a', '$1') }
show { 'a_b_c'.replaceAll(/_(\w)/) { all, c -> c.toUpperCase() } }
show { 'ab'.replaceAll(/(a)/) { it[1] * 2 } }
show { 'aaa'.replaceFirst('a', 'b') }
show { 'abc'.replaceAll('', '-') }
show { 'a1b22'.find(/\d\d/) }
show { 'a1b22'.findAll(/([a-z])(\d+)/) }
show { 'a1b22'.findAll(/([a-z])(\d+)/) { all, l, d -> d } }
show { 'a1' - ~/\d/ }
show { ['a', 'b1'].grep(~/.*\d/) }
show { 'camelCaseName'.split(/(?=[A-Z])/) }
show { 'a1b2'.split(/(?<=\d)/) }
show { 'Ab' ==~ /(?i)aB/ }
show { 'a\nb'.findAll(/(?m)^\w$/) }
show { 'a\nb' ==~ /(?s)a.b/ }
show { '<a><b>'.find(/<.+?>/) }
show { 'aaa' ==~ /a++a/ }
show { 'abab' ==~ /(ab)\1/ }
show { 'é1' ==~ /\p{L}\p{Digit}/ }
show { 'b' ==~ /[a-z&&[^b]]/ }
show { 'a.b'.replaceAll(Pattern.quote('.'), '') }
show { 'one two'.findAll(/\b\w/) }
show { 'x@y.org' ==~ /^[\w.+-]+@([\w-]+\.)+[a-z]{2,}$/ }
show { 'ababc'.find(/(a|ab)*c/) }
show { Pattern.compile('a', Pattern.CASE_INSENSITIVE).matcher('A').matches() }
show { 'a'.split('(') }
show { 'a'.split('*') }
show { 'a'.split('[a') }
show { ('ab' * 300) ==~ /(?:a|b)*/ }
show { ('ab' * 300 =~ /(a|b)*/)[0][1] }
show { ['', 'a', 'abb', 'abbab'].collect { it.find(/^(a|b){2,3}b?/) { all, last -> all + last } } }
