package demo

import grails.converters.JSON
import grails.converters.XML
import org.grails.web.json.JSONArray
import org.grails.web.json.JSONObject
import org.springframework.http.HttpStatus
import org.springframework.web.servlet.ModelAndView

class ProbeController {

    def statusNames() {
        render "${HttpStatus.valueOf(404).reasonPhrase} ${HttpStatus.OK.is2xxSuccessful()} ${HttpStatus.CONFLICT.toString()}"
    }

    def responseState() {
        response.status = 202
        response.contentType = 'text/plain'
        render "${response.status} ${response.contentType} ${response.committed}"
    }

    def responseCharset() {
        response.characterEncoding = 'UTF-8'
        response.contentType = 'text/plain'
        render "${response.characterEncoding} ${response.contentType}"
    }

    def responseHeaders() {
        response.setIntHeader('X-Count', 2)
        response.setDateHeader('X-When', 0)
        render "${response.containsHeader('x-count')} ${response.getHeader('X-When')}"
    }

    def flushBuffer() {
        response.writer << 'early'
        response.flushBuffer()
        response.status = 500
        response.writer << " ${response.committed}"
        null
    }

    def resetBuffer() {
        response.writer << 'gone'
        response.resetBuffer()
        render 'kept'
    }

    def sendRedirect() {
        response.sendRedirect('/elsewhere')
    }

    def shiftIntoResponse() {
        response << 'shifted'
        null
    }

    def streamAfterWriter() {
        response.writer << 'a'
        response.outputStream << 'b'
        null
    }

    def streamBytes() {
        response.contentType = 'text/plain'
        response.outputStream.withStream { it.write('bytes'.bytes) }
        null
    }

    def responseFormat() {
        response.withFormat { html { render 'html' }; json { render 'json' } }
    }

    def qualities() {
        withFormat { html { render 'html' }; json { render 'json' }; xml { render 'xml' } }
    }

    def requestFormat() {
        request.withFormat { form { render 'form' }; json { render 'json' } }
    }

    def requestParts() {
        render "${request.getParameter('a')} ${request.getSession(false)}"
    }

    def inputStream() {
        render request.inputStream.text
    }

    def newSession() {
        render "${session.isNew()}"
    }

    def cookies() {
        render request.cookies*.name.toString()
    }

    def renderNoTemplate() {
        render template: 'missing'
    }

    def renderOddStatus() {
        render status: 'odd', text: 'x'
    }

    def renderTextStatus() {
        render status: '201', text: 'x'
    }

    def renderFileNoType() {
        render file: 'x'.bytes
    }

    def renderJsonObject() {
        render new JSONObject([a: 1])
    }

    def redirectNothing() {
        redirect([:])
    }

    def redirectUnsaved() {
        redirect new Book(title: 'Dune')
    }

    def modelAndView() {
        new ModelAndView('/shared/hello', [name: 'Ann'])
    }

    def modelAndViewAdded() {
        new ModelAndView('/shared/hello').addObject('name', 'Bob')
    }

    def respondArray() {
        respond(['a', 'b'] as String[], formats: ['json'])
    }

    def prettyJson() {
        render(([zebra: [1, 2], apple: [[b: 1.50, c: [:]]], mango: [one: [], two: null]] as JSON).toString(true))
    }

    def constructedJson() {
        render new JSON([a: 1]).toString()
    }

    def jsonExcludes() {
        def json = new Book(title: 'Dune') as JSON
        json.excludes = ['title']
        render json.toString()
    }

    def jsonToResponse() {
        ([a: 1] as JSON).render(response)
        null
    }

    def jsonGetters() {
        JSONObject object = new JSONObject('{"a": 1, "b": null, "c": "7"}')
        render "${object.getInt('a')} ${object.isNull('b')} ${object.opt('z')} ${object.getString('c')} ${object.getLong('c')}"
    }

    def jsonMissing() {
        new JSONObject('{}').getString('a')
    }

    def jsonArray() {
        render new JSONArray('[1, 2]').toString() + new JSONArray([3]).toString()
    }

    def jsonUnfinished() {
        JSON.parse('{"a": 1')
    }

    def jsonOpenQuote() {
        JSON.parse('{"a": "b}')
    }

    def jsonNoColon() {
        JSON.parse('{"a" 1}')
    }

    def jsonEmpty() {
        render JSON.parse('').toString()
    }

    def jsonUnknownConfiguration() {
        JSON.use('none') { render([a: 1] as JSON) }
    }

    def xmlParts() {
        def xml = XML.parse('<a x="1"><b>2</b><b>3</b></a>')
        render "${xml.attributes()} ${xml.b[1].toInteger()} ${xml['b'].size()} ${xml.b[0] == '2'}"
    }

    def xmlUnfinished() {
        XML.parse('<a>')
    }

    def codecs() {
        render "${'a"b'.encodeAsJSON()}"
    }

    def wrongUrlEscape() {
        render '%zz'.decodeURL()
    }

    def dateParameter() {
        render "${params.date('day', 'yyyy-MM-dd')?.time} ${params.date('none')}"
    }

    def configuration() {
        render "${grailsApplication.config.getProperty('none', Boolean, true)} ${grailsApplication.config.containsKey('none')}"
    }

    def requiredSetting() {
        grailsApplication.config.getRequiredProperty('none')
    }

    def noBean() {
        grailsApplication.mainContext.getBean('none')
    }

    def tagFormatTime() {
        [:]
    }

    def tagFormatZone() {
        [day: new Date(86400000L * 365), book: new Book(title: 'Dune')]
    }

    def tagFormatUnknownName() {
        [day: new Date(86400000L * 365), book: new Book(title: 'Dune')]
    }

    def tagNumberRounding() {
        [:]
    }

    def tagNumberOddType() {
        [:]
    }

    def tagFieldWithoutName() {
        [:]
    }

    def tagFieldOfBean() {
        [day: new Date(86400000L * 365), book: new Book(title: 'Dune')]
    }

    def tagFormOfResource() {
        [day: new Date(86400000L * 365), book: new Book(title: 'Dune')]
    }

    def tagSubmitOfForm() {
        [:]
    }

    def tagSetWithoutVariable() {
        [:]
    }

    def tagSetOddScope() {
        [:]
    }

    def tagCookieAndHeader() {
        [:]
    }

    def tagScript() {
        [:]
    }

    def tagPaginateEnd() {
        [:]
    }

    def tagPaginateNoTotal() {
        [:]
    }

    def tagDatePicker() {
        [day: new Date(86400000L * 365), book: new Book(title: 'Dune')]
    }

    def tagUnknown() {
        [:]
    }

    def tagLinkWithoutController() {
        [:]
    }

    def pageOut() {
        [:]
    }

    def pageScope() {
        [:]
    }
}
