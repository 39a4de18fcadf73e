package demo

import org.springframework.validation.FieldError

class ProbeController {

    def sessionFactory

    private void show(Closure probe) {
        Item.withTransaction { status ->
            String text = String.valueOf((Object) probe.call())
            sessionFactory.currentSession.flush()
            status.setRollbackOnly()
            render text
        }
    }

    def arrayFromText() {
        show {
            Form form = new Form()
            bindData(form, ['words': 'a, b'])
            "${form.words} ${form.errors.allErrors*.code}"
        }
    }

    def arrayFromList() {
        show {
            Form form = new Form()
            bindData(form, ['numbers': ['1', '2']])
            "${form.numbers} ${form.errors.allErrors*.code}"
        }
    }

    def arrayWithMistake() {
        show {
            Form form = new Form()
            bindData(form, ['numbers': ['1', 'x']])
            "${form.numbers} ${form.errors.allErrors*.code}"
        }
    }

    def arrayFromOne() {
        show {
            Form form = new Form()
            bindData(form, ['numbers': '7'])
            "${form.numbers} ${form.errors.allErrors*.code}"
        }
    }

    def primitiveArray() {
        show {
            Form form = new Form()
            bindData(form, ['plain': '1,2'])
            "${form.plain} ${form.errors.allErrors*.code}"
        }
    }

    def arrayElement() {
        show {
            Form form = new Form()
            bindData(form, ['words[1]': 'b'])
            "${form.words} ${form.errors.allErrors*.code}"
        }
    }

    def character() {
        show {
            Form form = new Form()
            bindData(form, ['letter': 'x'])
            "${form.letter} ${form.errors.allErrors*.code}"
        }
    }

    def longCharacter() {
        show {
            Form form = new Form()
            bindData(form, ['letter': 'xy'])
            "${form.letter} ${form.errors.allErrors*.code}"
        }
    }

    def characterFromNumber() {
        show {
            Form form = new Form()
            bindData(form, ['letter': 65])
            "${form.letter} ${form.errors.allErrors*.code}"
        }
    }

    def locale() {
        show {
            Form form = new Form()
            bindData(form, ['locale': 'de_CH'])
            "${form.locale} ${form.errors.allErrors*.code}"
        }
    }

    def zone() {
        show {
            Form form = new Form()
            bindData(form, ['zone': 'Asia/Tokyo'])
            "${form.zone?.ID} ${form.errors.allErrors*.code}"
        }
    }

    def uuid() {
        show {
            Form form = new Form()
            bindData(form, ['uuid': '123e4567-e89b-12d3-a456-426614174000'])
            "${form.uuid} ${form.errors.allErrors*.code}"
        }
    }

    def wrongUuid() {
        show {
            Form form = new Form()
            bindData(form, ['uuid': 'x'])
            "${form.uuid} ${form.errors.allErrors*.code}"
        }
    }

    def url() {
        show {
            Form form = new Form()
            bindData(form, ['url': 'http://example.com/a'])
            "${form.url} ${form.errors.allErrors*.code}"
        }
    }

    def huge() {
        show {
            Form form = new Form()
            bindData(form, ['huge': '12345678901234567890'])
            "${form.huge} ${form.errors.allErrors*.code}"
        }
    }

    def hexadecimal() {
        show {
            Form form = new Form()
            bindData(form, ['whole': '0x1F'])
            "${form.whole} ${form.errors.allErrors*.code}"
        }
    }

    def nullForPrimitive() {
        show {
            Form form = new Form()
            bindData(form, ['primitive': null])
            "${form.primitive} ${form.errors.allErrors*.code}"
        }
    }

    def emptyForPrimitive() {
        show {
            Form form = new Form()
            bindData(form, ['primitive': ''])
            "${form.primitive} ${form.errors.allErrors*.code}"
        }
    }

    def infinity() {
        show {
            Form form = new Form()
            bindData(form, ['real': 'Infinity'])
            "${form.real} ${form.errors.allErrors*.code}"
        }
    }

    def enumFromNumber() {
        show {
            Form form = new Form()
            bindData(form, ['size': 1])
            "${form.size} ${form.errors.allErrors*.code}"
        }
    }

    def enumFromWrongNumber() {
        show {
            Form form = new Form()
            bindData(form, ['size': 9])
            "${form.size} ${form.errors.allErrors*.code}"
        }
    }

    def factoryMethod() {
        show {
            Form form = new Form()
            bindData(form, ['money': '5'])
            "${form.money} ${form.errors.allErrors*.code}"
        }
    }

    def dateFromNumber() {
        show {
            Form form = new Form()
            bindData(form, ['day': 86400000L])
            "${form.day?.time} ${form.errors.allErrors*.code}"
        }
    }

    def setFromList() {
        show {
            Form form = new Form()
            bindData(form, ['unique': ['1', '1', '2']])
            "${form.unique} ${form.errors.allErrors*.code}"
        }
    }

    def enumElement() {
        show {
            Form form = new Form()
            bindData(form, ['sizes[0]': 'LARGE'])
            "${form.sizes} ${form.errors.allErrors*.code}"
        }
    }

    def nullElement() {
        show {
            Form form = new Form()
            bindData(form, ['counts[0]': null])
            "${form.counts} ${form.errors.allErrors*.code}"
        }
    }

    def untypedElement() {
        show {
            Form form = new Form()
            bindData(form, ['untyped[0]': 'a'])
            "${form.untyped} ${form.errors.allErrors*.code}"
        }
    }

    def mapEntry() {
        show {
            Form form = new Form()
            bindData(form, ['scores[ann]': '3'])
            "${form.scores} ${form.errors.allErrors*.code}"
        }
    }

    def indexOnValue() {
        show {
            Form form = new Form()
            bindData(form, ['text[0]': 'a'])
            "${form.text} ${form.errors.allErrors*.code}"
        }
    }

    def listFromBoolean() {
        show {
            Form form = new Form()
            bindData(form, ['untyped': true])
            "${form.untyped} ${form.errors.allErrors*.code}"
        }
    }

    def listForNumber() {
        show {
            Form form = new Form()
            bindData(form, ['whole': ['1', '2']])
            "${form.whole} ${form.errors.allErrors*.code}"
        }
    }

    def booleanForNumber() {
        show {
            Form form = new Form()
            bindData(form, ['whole': true])
            "${form.whole} ${form.errors.allErrors*.code}"
        }
    }

    def mapForText() {
        show {
            Form form = new Form()
            bindData(form, ['text': [a: 1]])
            "${form.text} ${form.errors.allErrors*.code}"
        }
    }

    def markerOnText() {
        show {
            Form form = new Form()
            bindData(form, ['_text': ''])
            "${form.text} ${form.errors.allErrors*.code}"
        }
    }

    def markerOnBoolean() {
        show {
            Form form = new Form()
            bindData(form, ['_flag': ''])
            "${form.flag} ${form.errors.allErrors*.code}"
        }
    }

    def mappedObject() {
        show {
            Item item = new Item(name: 'a').save(flush: true)
            Shelf shelf = new Shelf()
            bindData(shelf, ['labelled[top]': [id: item.id.toString()]])
            shelf.labelled*.value*.name
        }
    }

    def removedElement() {
        show {
            Shelf shelf = new Shelf(row: [new Item(name: 'a')])
            bindData(shelf, ['row[0]': [id: 'null']])
            shelf.row
        }
    }

    def globalErrors() {
        show {
            Signup signup = new Signup()
            signup.errors.reject('late')
            signup.errors.with { [hasGlobalErrors(), globalErrors*.code, globalErrorCount, fieldErrorCount] }
        }
    }

    def fieldValue() {
        show {
            Signup signup = new Signup(name: 'Ann', age: 0)
            signup.validate()
            signup.errors.with { [getFieldValue('age'), getFieldValue('name'), getFieldErrorCount('age'), getFieldErrors('a*')*.field] }
        }
    }

    def rejectNoField() {
        show {
            Signup signup = new Signup()
            signup.errors.rejectValue(null, 'late')
            signup.errors.globalErrors*.code
        }
    }

    def rejectUnknownField() {
        show { new Signup().errors.rejectValue('colour', 'late') }
    }

    def rejectElement() {
        show {
            Signup signup = new Signup(tags: ['a'])
            signup.errors.rejectValue('tags[0]', 'late')
            signup.errors.fieldError.with { [field, rejectedValue, codes.toList()] }
        }
    }

    def addError() {
        show {
            Signup signup = new Signup()
            signup.errors.addError(new FieldError('signup', 'name', 'Too late'))
            signup.errors.fieldError.with { [field, code, defaultMessage] }
        }
    }

    def addAllErrors() {
        show {
            Signup first = new Signup()
            Signup second = new Signup()
            first.validate()
            second.errors.addAllErrors(first.errors)
            second.errors.errorCount
        }
    }

    def validatorNumber() {
        show { new Signup(name: 'odd', age: 1).validate() }
    }

    def validatorName() {
        show {
            Signup signup = new Signup(name: 'who', age: 1)
            signup.validate()
            signup.errors.allErrors*.code
        }
    }

    def urlByAddress() {
        show { ['http://10.0.0.1/a', 'http://10.0.0.256/a', 'http://localhost/a'].collect { new Signup(name: 'a', age: 1, host: it).validate() } }
    }

    def urlByPattern() {
        show { ['http://localhost:8080/a', 'http://other/a', 'http://example.com'].collect { new Signup(name: 'a', age: 1, site: it).validate() } }
    }

    def messageNumber() {
        show { message(code: 'none', default: '{0,number,#.##} {1,number,percent} {2,number,integer}', args: [1.256, 0.5, 1234.5]) }
    }

    def messageChoice() {
        show { message(code: 'none', default: "it''s {0} and '{1}'", args: ['a', 'b']) }
    }

    def injection() {
        show { grailsApplication.mainContext.getBean('clock').with { [cash, chimes, loud, tune, state] } }
    }

    def controllerErrors() {
        show { hasErrors() }
    }
}
