package demo

import grails.converters.JSON
import grails.converters.XML
import grails.validation.Validateable
import org.springframework.http.HttpStatus

class EchoController {
    static allowedMethods = [posted: ['POST', 'PUT']]

    def index() { render text: "$params", contentType: 'text/plain' }

    def facts() {
        render text: [request.method, request.requestURI, request.forwardURI, request.queryString, request.contentType, request.format, response.format, request.post, request.xhr, request.locale, request.getHeader('x-tag'), request.contextPath, request.requestURL, request.characterEncoding, request.contentLength, request.getParameterValues('a'), request.cookies*.name, controllerName, actionName, actionUri].join(' | '), contentType: 'text/plain'
    }

    def posted() { render 'posted' }

    def typed(String s, Integer i, Boolean b, char c, Double d, long l) { render "$s $i $b ${(int) c} $d $l ${errors.allErrors*.code}" }

    def command(BasketCommand basket) { render text: "$basket.owner $basket.items ${basket.errors.allErrors*.code}", contentType: 'text/plain' }

    def json() { render "${request.JSON} ${request.JSON.getClass().simpleName}" }

    def xml() { render "${request.XML.name()} ${request.XML.@id} ${request.XML.owner.text()} ${request.XML.items.item*.text()}" }

    def text() { render "[${request.reader.text}]" }

    def writer() { response.contentType = 'text/plain'; response.writer << 'by hand' }

    def stream() { response.contentType = 'text/csv'; response.outputStream << 'a,b'.bytes; null }

    def statusOnly() { response.status = 202 }

    def noContent() { render status: HttpStatus.NO_CONTENT }

    def refused() { response.sendError(403) }

    def lateStatus() { render 'first'; response.status = 500; render status: 404, text: ' second' }

    def returnsText() { 'nobody sees this' }

    def nothing() { render null }

    def number() { render 5 }

    def map() { render([a: 1, b: 'two']) }

    def twice() { redirect action: 'index'; redirect action: 'facts' }

    def redirectThenRender() { redirect uri: '/echo', params: [a: 'b c']; render 'also' }

    def permanent() { redirect url: 'http://example.com/x', permanent: true }

    def bean() { render([new Pin(x: 1, label: 'é\u2028</'), 1.5d, null, new Date(0), [1] as int[], Colour.RED] as JSON) }

    def beanXml() { render([pin: new Pin(x: 1, label: 'a"<\''), list: [1, 'a', null], set: [true] as Set] as XML) }

    def parsed() { def json = JSON.parse('{b: 1, "a": [1.5, null, {"c": 12345678901}], \'d\': null}'); render "${json} ${json.a[0].getClass().simpleName} ${json.a[2].c.getClass().simpleName} ${json.d} ${json.keySet()}" }

    def token() { withForm { render 'valid' }.invalidToken { render 'invalid' } }

    def cookie() { response.addCookie(new jakarta.servlet.http.Cookie('taste', 'sweet')); render 'set' }

    def forwarded() { params.extra = 'x'; forward action: 'index', id: 3; println 'after' }

    def respondMap() { respond([a: 1]) }

    def respondEmpty() { respond([], model: [total: 0]) }

    def closure = { render 'a closure' }

    void notAnAction() { render 'void' }

    protected hidden() { render 'protected' }

    def handled() { throw new NumberFormatException('bad') }

    def unhandled() { throw new Error('worse') }

    def asserted() { assert 1 == 2 }

    def checked() { throw new IOException('disk') }

    def argument(IllegalArgumentException e) { render "handled ${e.message}" }
}

class BasketCommand implements Validateable {
    String owner
    List<String> items
}

class Pin {
    Integer x
    String label
}

enum Colour { RED }
