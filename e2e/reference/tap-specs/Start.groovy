package tap

import grails.testing.mixin.integration.Integration
import spock.lang.Specification

/** Starts the application as a test does, so that the requests and the later specifications share it. */
@Integration
class Start extends Specification {
    void 'starts'() {
        expect:
        true
    }
}
