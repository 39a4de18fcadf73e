package demo

class Search extends Paging {
    String text

    static constraints = {
        text minSize: 2
    }
}
