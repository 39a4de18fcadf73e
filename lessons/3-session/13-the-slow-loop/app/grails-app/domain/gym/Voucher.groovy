package gym

class Voucher {
    String code
}
