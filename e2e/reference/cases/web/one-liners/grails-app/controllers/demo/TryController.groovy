package demo

import grails.converters.*
import org.springframework.http.HttpStatus

class TryController {
    def messageSource
    grails.gsp.PageRenderer groovyPageRenderer
    private Book bad() { def b = new Book(title: '', pages: 'x'); b.validate(); b }

    def st1() { render status: HttpStatus.CREATED, text: 'x' }

    def st2() { response.status = HttpStatus.BAD_REQUEST.value(); render([error: 'no'] as JSON) }

    def st3() { respond([message: 'x'], status: 422, formats: ['json']) }

    def st4() { respond Book.get(2), [excludes: ['price', 'author'], formats: ['json']] }

    def st5() { respond Book.list(sort: 'id'), [includes: ['title'], formats: ['xml']] }

    def st6() { render(contentType: 'application/json') { books Book.list(sort: 'id'), { Book b -> title b.title } } }

    def st7() { response.sendError(403, 'no') }

    def st8() { render text: (Book.get(2).properties.subMap(['title', 'pages']) as JSON), contentType: 'application/json' }

    def r1() { redirect uri: '/a/b?c=1' }

    def r2() { redirect url: 'https://example.com/x' }

    def r3() { redirect controller: 'book', action: 'show', id: 3, params: [q: 'a b', l: [1, 2]], fragment: 'top' }

    def r4() { redirect action: 'st1', params: params }

    def r5() { redirect url: request.getHeader('referer') }

    def r6() { redirect Book.get(2) }

    def r7() { redirect action: 'st1', absolute: false }

    def p1() { render params.findAll { it.key.startsWith('a') }.sort().toString() }

    def p2() { render "${params.list('ids')*.toLong().sum()} ${params.ids.class.simpleName} ${params.containsKey('z')} ${params.z?.trim()} ${params.getIdentifier()}" }

    def p3() { render "${params.boolean('a')} ${params.boolean('b')} ${params.boolean('c')} ${params.boolean('d', true)} ${params.int('e')}" }

    def p4() { render "${params.date('d', ['dd/MM/yyyy', 'yyyy-MM-dd'])?.format('d M')} ${params.date('e', 'yyyy')}" }

    def q1() { render "$request.method $request.post $request.get $request.xhr $request.remoteAddr $request.scheme $request.serverName $request.contextPath $request.secure $request.servletPath" }

    def q2() { render "${request.headerNames.toList().findAll { it.startsWith('x') }} ${request.getHeaders('x-a').toList()} ${request.parameterMap.keySet()} ${request.parameterNames.toList()}" }

    def q3() { render "$controllerName $actionName $controllerUri $actionUri $controllerNamespace ${webRequest.currentRequest.method}" }

    def q4() { session['a'] = 1; session.setAttribute('b', 2); session.removeAttribute('a'); session.maxInactiveInterval = 60; render "${session.attributeNames.toList()} $session.maxInactiveInterval" }

    def q5() { render org.springframework.web.servlet.support.RequestContextUtils.getLocale(request).toString() + org.springframework.context.i18n.LocaleContextHolder.locale }

    def q6() { render org.springframework.web.context.request.RequestContextHolder.currentRequestAttributes().params.a }

    def q7() { render org.grails.web.util.WebUtils.retrieveGrailsWebRequest().session.id.size() }

    def q8() { cache false; render 'x' }

    def j1() { def j = request.JSON; render "${j.a.b} ${j.list*.n} ${j.none} ${j.has('a')} ${j.optInt('z', 4)} ${j.nil == null} ${j.list.size()} ${j.getJSONObject('a')}" }

    def j2() { def b = new Book(request.JSON); render "$b.title $b.kind $b.author ${b.validate()}" }

    def j3() { def b = new Book(); b.properties = request.JSON; render b.errors.allErrors*.code.toString() }

    def j4() { render([d: new Date(0), k: Kind.NOVEL, s: [1] as Set, g: "a${1}", l: java.time.LocalDate.of(2031, 1, 2), t: java.time.LocalDateTime.of(2031, 1, 2, 3, 4), i: java.time.Instant.ofEpochMilli(1500), z: java.time.ZonedDateTime.of(2031, 1, 2, 3, 4, 0, 0, java.time.ZoneOffset.UTC), c: 'c' as char, u: UUID.fromString('00000000-0000-0001-0000-000000000002'), f: 1.5f] as JSON) }

    def j6() { render new groovy.json.JsonBuilder([a: Book.get(2).title]).toPrettyString() }

    def j7() { render Book.createCriteria().list(max: 1) { order 'id' } as JSON }

    def j8() { render([ok: false, errors: bad().errors.allErrors.collect { message(error: it) }] as JSON) }

    def j9() { render bad().errors.fieldErrors.collectEntries { [it.field, messageSource.getMessage(it, Locale.ENGLISH)] }.toString() }

    def e1() { def b = bad(); render "${b.errors['title'].code} ${b.errors.getFieldError('pages').rejectedValue} ${b.errors.hasFieldErrors('kind')} ${b.errors.globalErrorCount} ${b.errors.getFieldErrors('pages')*.bindingFailure} ${b.errors.fieldError.field}" }

    def e2() { render renderErrors(bean: bad(), as: 'list') }

    def e3() { def b = bad(); try { b.save(failOnError: true) } catch (grails.validation.ValidationException e) { render e.errors.errorCount } }

    def e4() { def b = Book.get(2); b.errors.rejectValue('version', 'default.optimistic.locking.failure', ['Book'] as Object[], 'Another user has updated this {0}'); render message(error: b.errors.fieldError) }

    def e5() { def c = Book.constrainedProperties; render "${c.title.maxSize} ${c.title.blank} ${c.pages.range} ${c.pages.min} ${c.kind.nullable} ${c.title.inList}" }

    def m1() { render message(code: 'hello', args: ['<b>', 12.5, new Date(0)]) }

    def m2() { render messageSource.getMessage('nope', null, 'dflt', request.locale) }

    def c1() { render "${'a b&é'.encodeAsURL()} ${'a'.encodeAsBase64()} ${'a'.encodeAsMD5()} ${'a'.encodeAsSHA256().take(8)} ${'<\"'.encodeAsJavaScript()} ${'&lt;'.decodeHTML()} ${'a'.encodeAsHex()} ${'a%20b'.decodeURL()} ${'<'.encodeAsXML()}" }

    def l1() { render grailsLinkGenerator.link(controller: 'book', action: 'show', id: 1, absolute: true) + ' ' + grailsLinkGenerator.serverBaseURL }

    def l2() { render g.link(action: 'x', id: 1) { 'go' } + g.formatDate(date: new Date(0), format: 'yyyy') + g.formatNumber(number: 1.5, format: '0.00') }

    def t1() { render template: 'row', collection: [1, 2], var: 'b', model: [x: 'y'] }

    def t2() { render template: 'row', bean: 5 }

    def t3() { render text: 'inner', layout: 'box' }

    def t4() { render groovyPageRenderer.render(template: '/try/row', model: [x: 1]) }

    def t6() { render groovyPageRenderer.render(view: '/try/s4') + groovyPageRenderer.render(view: '/none') + groovyPageRenderer.render(view: '/try/mail', model: [name: '<b>']) }

    def j10() { def j = request.JSON; render "${j.optInt('a')} ${j.optInt('b')} ${j.optLong('c', 9)} ${j.optInt('d')} ${j.optJSONObject('a')} ${j.optJSONArray('e')}" }

    def t5() { render view: '/try/_row', model: [x: 1] }

    def d1() { response.contentType = 'text/csv'; response.setHeader('Content-disposition', 'attachment; filename=a.csv'); response.outputStream << 'a,b'.bytes; response.outputStream.flush() }

    def d2() { response.outputStream.withWriter('UTF-8') { it << 'é' }; null }

    def d3() { render file: new ByteArrayInputStream('ab'.bytes), contentType: 'text/plain' }

    def b1() { def b = new Book(params.subMap(['title'])); render "$b.title $b.pages" }

    def b2() { def b = new Book(); def r = bindData(b, params.book); render "$b.title ${r?.errorCount}" }

    def b3() { def l = []; bindData(Book, l, request); render l*.title.toString() }

    def g1() { render "${grails.util.Environment.current} ${grails.util.Environment.developmentMode} ${grailsApplication.controllerClasses*.name} ${grailsApplication.domainClasses*.clazz*.simpleName.sort()}" }

    def g3() { render grails.util.Holders.config.getProperty('a.b', 'none') + grailsApplication.mainContext.containsBean('messageSource') }

    def page(String id) {
        def bad = new Book(title: '', pages: 'x')
        bad.validate()
        render view: id, model: [book: Book.get(2), books: Book.list(sort: 'id'), bad: bad, day: new Date(1900000000000L)]
    }
}
