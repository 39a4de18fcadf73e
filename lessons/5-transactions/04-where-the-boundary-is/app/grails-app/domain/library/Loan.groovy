package library

class Loan {
    String title
    Integer days = 14
    Boolean returned = false
}
