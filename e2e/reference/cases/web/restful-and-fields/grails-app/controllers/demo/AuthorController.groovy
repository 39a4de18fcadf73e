package demo

import grails.rest.RestfulController

class AuthorController extends RestfulController<Author> {
    static responseFormats = ['json', 'xml']

    AuthorController() { super(Author, true) }

    @Override
    protected List<Author> listAllResources(Map params) { Author.list(sort: 'name', order: 'desc') }
}
