package shop

class ShopController {
    ShopService shopService

    def quote(Long id) {
        BigDecimal price = shopService.quote(id)
        render "With your discount: $price"
    }
}
