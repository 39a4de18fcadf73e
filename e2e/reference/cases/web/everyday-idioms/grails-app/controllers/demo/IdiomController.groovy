package demo

import grails.converters.JSON
import grails.converters.XML
import grails.gorm.transactions.Transactional
import grails.validation.Validateable
import grails.validation.ValidationException
import static org.springframework.http.HttpStatus.*

class IdiomController {
    static defaultAction = 'a'
    def priceService

    def a() { render "$controllerName $actionName ${request.method} ${request.forwardURI} ${request.get} ${request.xhr} ${request.queryString}" }
    def subMap() { render "${params.subMap(['a', 'b'])} ${params.findAll { it.key.startsWith('a') }} ${params.keySet()} ${params.a?.toInteger()} ${params.containsKey('z')}" }
    def queryText() { render params.subMap('a', 'b').collect { k, v -> "$k=$v" }.join('&') + ' ' + params.toQueryString() }
    def paging(Integer max) { params.max = Math.min(max ?: 10, 100); render "${Author.list(params)} ${params.max.class.simpleName}" }
    def removing() { params.remove('a'); params.c = 3; def copy = params.clone(); copy.d = 4; render "${params} ${copy.int('d')} ${(params + [e: 5]).e}" }
    def service() { render priceService.describe() }
    def holder() { render priceService.fromThread() }
    def messages() { render "${message(code: 'greeting', args: ['Bo', 1])} ${g.message(code: 'none', default: 'x {0}', args: [2])} ${message(code: 'none')}" }
    def errorList() { def book = new Book(params); book.validate(); render(book.errors.allErrors.collect { message(error: it) } as JSON) }
    def errorMap() { def book = new Book(params); book.validate(); render(book.errors.fieldErrors.collectEntries { [it.field, it.code] } as JSON) }
    def errorText() { def book = new Book(title: 'bad'); book.validate(); render text: "${book.errors}", contentType: 'text/plain' }
    def errorAccess() { def book = new Book(title: 'bad'); book.validate(); render "${book.errors['title'].arguments} ${book.errors.getFieldError('author').rejectedValue} ${book.errors.globalErrorCount} ${book.errors.hasFieldErrors('price')}" }
    @Transactional
    def failing() { try { new Author(name: 'x').save(failOnError: true) } catch (ValidationException e) { respond e.errors, formats: ['json'] } }
    def constraints() { render "${Author.constrainedProperties.name.size} ${Author.constrainedProperties.name.maxSize} ${Book.constrainedProperties.price.nullable} ${Search.constraintsMap.keySet()} ${Search.constraintsMap.sort.inList}" }
    @Transactional
    def embedded(Author author) { author.save(); render "${author.errors.allErrors*.field} ${author.address?.town} ${author.nicknames?.sort()} ${author.books*.title?.sort()}" }
    def search(Search search) { render "${search.q} ${search.sort} ${search.page} ${search.genres} ${search.authors} ${search.errors.allErrors*.code}" }
    def some(Search search) { render "${search.validate(['q'])} ${search.errors.errorCount} ${search.clearErrors()} ${search.hasErrors()}" }
    def copy(Search search) { def book = new Book(); bindData(book, search); render "${book.title}" }
    def only() { def book = new Book(); book.properties['title', 'price'] = params; render "${book.title} ${book.price} ${book.genre}" }
    def fromJson() { def book = new Book(request.JSON); render "${book.title} ${book.author} ${book.genre} ${book.price}" }
    def jsonParts() { def json = request.JSON; render "${json.items*.n.sum()} ${json.missing} ${json.items[0].n.class.simpleName} ${json.getJSONArray('items').length()} ${json.optString('x', 'y')}" }
    def jsonStatus() { response.status = 201; render([ok: true, at: new Date(0), genre: Genre.CRIME, price: 1.50, none: null] as JSON) }
    def jsonText() { render(status: BAD_REQUEST, contentType: 'application/json', text: ([error: 'no'] as JSON).toString()) }
    def jsonOutput() { render groovy.json.JsonOutput.toJson([a: [1, 2], b: 'x']) }
    def respondStatus() { respond([message: 'gone'], status: GONE, formats: ['json']) }
    def respondList() { respond Book.list(), formats: ['json'], excludes: ['author', 'published'] }
    def respondOne() { respond Book.findByTitle('One'), formats: ['json'], includes: ['title', 'author'] }
    def sendError() { response.sendError(403, 'no') }
    def headers() { response.setHeader('X-A', '1'); header 'X-B', '2'; render "${request.getHeader('x-thing')} ${request.contentType} ${response.getHeader('X-A')} ${request.remoteAddr} ${request.requestURL}" }
    def download() { response.setHeader('Content-Disposition', 'attachment'); response.contentType = 'text/csv'; response.outputStream.withWriter { it << 'a,b' } }
    def writer() { response.contentType = 'text/plain'; response.writer.println('line'); response.writer.flush() }
    def login() { session.user = 'ann'; session['n'] = (session.n ?: 0) + 1; flash.error = 'oops'; redirect(action: 'who', params: [a: [1, 2]], fragment: 'top') }
    def who() { render "${session.user} ${session.getAttribute('n')} ${flash.error} ${flash.message} ${session.attributeNames.toList().contains('user')}" }
    def logout() { session.invalidate(); redirect uri: '/' }
    def moved() { redirect url: 'https://example.com/a?b=1', permanent: true }
    def toObject() { redirect Author.findByName('Ann') }
    def back() { redirect(controller: 'idiom', params: params) }
    def tags() { }
    def builder() { }
    def form() { def book = new Book(params); book.validate(); [book: book, authors: Author.list(sort: 'name')] }
    def captured() { String html = g.render(template: '/shared/panel', model: [title: 'T']); render([html: html.trim()] as JSON) }
    def formatted() { render "${formatNumber(number: 1234.5, format: '#,###.00')} ${g.formatDate(date: new Date(0), format: 'yyyy')} ${'<a>'.encodeAsHTML()} ${'a b'.encodeAsURL()}" }
    def locale() { render "${org.springframework.web.servlet.support.RequestContextUtils.getLocale(request)} ${org.springframework.context.i18n.LocaleContextHolder.locale} ${request.locale}" }
}

class Search implements Validateable {
    String q
    String title
    String sort = 'name'
    int page = 1
    List<Genre> genres
    List<Author> authors

    static constraints = {
        q blank: false
        title nullable: true
        sort inList: ['name', 'id']
        page min: 1
    }
}
