def parts = { URI uri -> [uri.scheme, uri.userInfo, uri.host, uri.port, uri.path, uri.rawPath, uri.query, uri.rawQuery, uri.fragment, uri.authority, uri.absolute, uri.opaque] }
['https://ann@Example.org:8443/a%20b/../c?q=x%26y+z#top', '/books/1?', 'mailto:ann@example.org', 'http://under_score/', '', 'file:///tmp/a', 'http://[::1]:80'].each { text ->
    show { parts(new URI(text)) }
}
['http://example.org/a b', 'http://example.org/?q=a|b', 'http://exa mple.org', 'http://example.org/%zz', '://a', 'http:', 'http://', 'a#b#c', '1a:b'].each { text ->
    show { text.toURI() }
}
show { URI.create('a b') }
show { ['c', '../c', '/c?d', '#e', '//other.org/', 'ftp://other.org/a/../b', '?f', ''].collect { URI.create('http://example.org/a/b?q').resolve(it) } }
show { new URI('http://example.org/a/./b/../../../c/').normalize() }
show { [new URI('HTTP://Example.org/a') == new URI('http://example.org/a'), new URI('/a') == new URI('/A')] }
show { new URI('/a').toURL() }

['https://ann@example.org:8443/a%20b?q=1#top', 'HTTP://example.org', 'http://example.org/a b'].each { text ->
    show { new URL(text).with { [protocol, host, port, defaultPort, path, query, file, ref, userInfo, authority, it.toString()] } }
}
['example.org', 'shop://a', 'http://example.org:port/'].each { text -> show { text.toURL() } }
show { new URL('http://example.org/a b').toURI() }
show { new URL('http://example.org/a').toURI().toURL().toExternalForm() }
