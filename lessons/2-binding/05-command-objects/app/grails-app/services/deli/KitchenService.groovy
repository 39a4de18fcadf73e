package deli

class KitchenService {
    boolean canMake(Integer quantity) {
        quantity <= 10
    }
}
