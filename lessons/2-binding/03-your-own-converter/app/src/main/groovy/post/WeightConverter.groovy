package post

import grails.databinding.converters.ValueConverter

class WeightConverter implements ValueConverter {
    Class<?> getTargetType() { Weight }

    boolean canConvert(Object value) { value instanceof String }

    Object convert(Object value) {
        def (amount, unit) = value.tokenize(' ')
        new Weight(grams: amount.toInteger() * (unit == 'kg' ? 1000 : 1))
    }
}

class Weight {
    int grams
}
