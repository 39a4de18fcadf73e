package post

import grails.validation.Validateable
import grails.databinding.BindUsing

class ParcelController {
    def address(AddressCommand address) {
        if (address.hasErrors()) {
            render text: "Refused: ${address.errors.fieldErrors*.code}", status: 422
            return
        }
        render "To the area ${address.postcode?.area}"
    }

    def contents(ContentsCommand parcel) {
        render "$parcel.reference weighs ${parcel.weight.grams} g and is worth $parcel.value"
    }
}

class AddressCommand implements Validateable {
    Postcode postcode
}

class ContentsCommand implements Validateable {
    @BindUsing({ command, source -> source['reference'].toUpperCase().replace(' ', '-') })
    String reference
    Weight weight
    BigDecimal value
}
