grails.gorm.default.constraints = {
    code(size: 2..3, matches: /[A-Z]+/)
}
shop {
    name = 'Corner'
    hours = [open: 9, close: 17]
}
environments {
    test {
        shop.name = 'Test corner'
    }
}
