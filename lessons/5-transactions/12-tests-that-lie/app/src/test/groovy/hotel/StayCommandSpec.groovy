package hotel

import spock.lang.Specification

class StayCommandSpec extends Specification {
    void 'a stay of #nights nights is valid: #valid'() {
        expect:
        new StayCommand(guest: 'Ada', nights: nights).validate() == valid

        where:
        nights | valid
        0      | false
        1      | true
    }
}
