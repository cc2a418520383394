fn main() {
    logista::tmp()
}
