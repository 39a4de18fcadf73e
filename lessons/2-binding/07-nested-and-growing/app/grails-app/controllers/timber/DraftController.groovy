package timber

import grails.validation.Validateable

class DraftController {
    def lazy(DraftCommand draft) {
        render "Bound: ${draft.lines.collect()}<br>"
        render "Asked for by its index: ${draft.lines[0]}"
    }

    def part() {
        def address = new Address()
        bindData(address, params.details)
        render "To $address.town"
    }
}

class DraftCommand implements Validateable {
    List<Line> lines = [].withLazyDefault { new Line(item: 'offcuts', qty: 1) }
}
