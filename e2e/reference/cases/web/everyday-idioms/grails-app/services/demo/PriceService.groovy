package demo

class PriceService {
    def messageSource
    def grailsLinkGenerator
    def grailsApplication

    String describe() {
        [messageSource.getMessage('greeting', ['Ann', 3] as Object[], Locale.ENGLISH),
         messageSource.getMessage('missing', null, 'fallback', Locale.GERMAN),
         grailsLinkGenerator.link(controller: 'idiom', action: 'a', params: [q: 'a b']),
         grailsApplication.config.getProperty('shop.size', Integer, 7)].join(' | ')
    }

    String fromThread() { org.springframework.web.context.request.RequestContextHolder.currentRequestAttributes().params.q }
}
