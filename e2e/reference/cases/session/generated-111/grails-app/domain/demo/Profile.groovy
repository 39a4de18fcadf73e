package demo

class Profile {
    String motto
    Team team
}
