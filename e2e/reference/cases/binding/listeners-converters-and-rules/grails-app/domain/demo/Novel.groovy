package demo

class Novel {
    String title
    String shelf

    static belongsTo = [author: Author]
    static constraints = {
        shelf shared: 'code', nullable: true
    }
}
