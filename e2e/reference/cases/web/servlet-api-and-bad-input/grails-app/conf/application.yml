# The recorder gives every class the same identity hash, which this cache takes for one class.
grails:
  converters:
    json:
      cacheObjectMarshallerSelectionByClass: false
    xml:
      cacheObjectMarshallerSelectionByClass: false
