package demo

import grails.databinding.converters.ValueConverter
import org.springframework.core.Ordered

class EarlyShortConverter implements ValueConverter, Ordered {
    boolean canConvert(Object value) { true }
    Object convert(Object value) { (short) -2 }
    Class<?> getTargetType() { Short }
    int getOrder() { 1 }
}
