check('Both requests are in the audit trail') {
    def texts = rows('audit_entry')*.text
    assert texts.any { it.contains('300 mg') } : 'The normal dose has no entry'
    assert texts.any { it.contains('5000 mg') } : 'The entry for 5000 mg is rolled back with the dose, flushed or not'
}

check('Only the normal dose is stored') {
    def doses = rows('dose')*.milligrams
    assert doses == ['300'] : "The stored doses are $doses"
}
