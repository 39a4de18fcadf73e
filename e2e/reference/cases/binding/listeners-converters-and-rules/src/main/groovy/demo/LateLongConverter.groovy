package demo

import grails.databinding.converters.ValueConverter

class LateLongConverter implements ValueConverter {
    boolean canConvert(Object value) { true }
    Object convert(Object value) { -1L }
    Class<?> getTargetType() { Long }
}
