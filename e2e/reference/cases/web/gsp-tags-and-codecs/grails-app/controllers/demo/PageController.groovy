package demo

import grails.validation.Validateable

class PageController {
    def show(String id) {
        SurveyCommand survey = new SurveyCommand(name: '<b>', age: 3, weight: 1234.5678, size: Size.LARGE, day: new Date(86400000L * 400))
        survey.validate()
        render view: id, model: [text: '<a href="x">Tom & Jo\'s</a>', survey: survey, none: null, day: new Date(86400000L * 400 + 3723000), people: [[id: 1, name: 'Ann <A>'], [id: 2, name: 'Bo']]]
    }

    def part() { render "part ${params.id} ${params.extra}" }

    def framedText() { render text: '<html><head><title>T</title></head><body>text</body></html>', layout: 'frame' }

    def framedTemplate() { render template: 'row', model: [row: 'r'], layout: 'frame' }

    def fromController() {
        String link = g.link(action: 'part', id: 1) { 'go' }
        render "${link} ${g.formatDate(date: new Date(0), format: 'yyyy')} ${createLink(action: 'part', absolute: true)} ${message(code: 'markup', args: ['<x>'])} ${g.link(action: 'part', 'text').getClass().simpleName}"
    }
}

class SurveyCommand implements Validateable {
    String name
    Integer age
    BigDecimal weight
    Size size
    Date day
    String city

    static constraints = {
        name minSize: 5
        age min: 18
    }
}

enum Size { SMALL, LARGE }
