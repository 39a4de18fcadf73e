package demo

trait Stamped {
    String stamp

    def beforeInsert() {
        stamp = 'inserted'
        true
    }

    def beforeUpdate() {
        stamp = 'updated'
        true
    }
}
