package shop

/** Plays a second request that comes once. */
class ColleagueService {
    private boolean hasCome = false

    void meanwhile(Long id) {
        if (hasCome) {
            return
        }
        hasCome = true
        Product.withNewTransaction {
            Product.get(id).stock -= 1
        }
    }
}
