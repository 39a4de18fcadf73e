package club

class MailService {
    List<String> sent = []

    void welcome(String email) {
        println "Mail to $email"
        sent << email
    }
}
