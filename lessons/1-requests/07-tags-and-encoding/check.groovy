def page = { request('A name with markup').body ?: '' }

check('The name is no heading') {
    assert !page().contains('<h1>') : 'The markup in the name still reaches the page'
}

check('The tag shows the name as text, in its `<cite>`') {
    assert page().contains('<cite>') : 'The `<cite>` of the tag is no longer markup'
    assert page() =~ /<cite>&lt;h1&gt;Max/ : 'The `<cite>` does not show the name as it was typed'
}
