def failure(Closure check) {
    try {
        check()
    } catch (AssertionError error) {
        println error.message
    }
}

def books = [[title: 'Dune', pages: 412]]
def limit = 100
failure { assert books.size() == 2 }
failure { assert books[0].pages < limit && books }
failure { assert books*.title.contains('Emma') }
failure { assert !books }
failure { assert books.every { it.pages < limit } }
failure { assert "$limit" == '10' }
failure { assert limit instanceof String }
failure { assert Math.max(limit, 5) + 1 in [1, 2] }
failure { assert false }
failure { assert null }
failure { assert (limit > 1 ? '' : 'a') }
failure { assert limit < 10 : 'Too many' }
failure { assert books.isEmpty(), "Found ${books.size()}" }
failure { assert books[0].title == 'Emma' : 'Wrong book' }
failure {
    assert limit ==
        books.size()
}
