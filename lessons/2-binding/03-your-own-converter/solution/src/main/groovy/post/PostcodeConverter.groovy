package post

import grails.databinding.converters.ValueConverter

class PostcodeConverter implements ValueConverter {
    Class<?> getTargetType() { Postcode }

    boolean canConvert(Object value) { value instanceof String }

    Object convert(Object value) { Postcode.parse(value) }
}
