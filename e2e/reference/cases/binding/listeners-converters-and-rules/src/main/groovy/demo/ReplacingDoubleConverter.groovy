package demo

import grails.databinding.converters.ValueConverter

class ReplacingDoubleConverter implements ValueConverter {
    boolean canConvert(Object value) { true }
    Object convert(Object value) { -3d }
    Class<?> getTargetType() { Double }
}
