fn main() -> std::process::ExitCode {
    logista::run()
}
