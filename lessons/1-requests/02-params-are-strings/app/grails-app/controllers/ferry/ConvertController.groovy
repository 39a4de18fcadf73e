package ferry

import grails.web.RequestParameter

class ConvertController {
    def helpers() {
        def results = [
            int: params.int('n'),
            long: params.long('n'),
            short: params.short('n'),
            byte: params.byte('n'),
            float: params.float('n'),
            double: params.double('n'),
            char: params.char('deck'),
            boolean: params.boolean('car'),
            'int with a default': params.int('deck', 1),
            list: params.list('n'),
            date: params.date('out', 'yyyy-MM-dd').format('d MMMM'),
            'date by its message': params.date('back').format('d MMMM'),
        ]
        render results.collect { name, value -> "$name: $value" }.join('<br>')
    }

    def typed(int deck, @RequestParameter('car-length') Double length) {
        render "Deck $deck, length $length, errors ${errors.allErrors*.code}"
    }
}
