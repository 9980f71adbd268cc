import { dict } from "@plistkit/dsl";

// prettier-ignore
export default dict()
  .key("Name").string("Q&A é😀")
  .key("Build").integer(41)
  .key("Serial").integer(18446744073709551615n)
  .key("Line Width").real(2)
  .key("Enabled").boolean(true)
  .key("Saved").date(new Date("2026-01-31T12:00:00.000Z"))
  .key("Icon").data(new Uint8Array([1, 2, 3]))
  .key("Owner").uid(3)
  .key("Mode").string("fast")
  .key("Env").dict((d) => d
    .key("LANG").string("C"))
  .key("KeepAlive").boolean(false)
  .key("Notes").array([])
  .key("Codes").dict((d) => d
    .key("10").string("ten")
    .key("2").string("two"))
  .key("Steps").array((a) => a
    .dict((d) => d
      .key("kind").string("fetch")
      .key("url").string("https://example.org/"))
    .dict((d) => d
      .key("kind").string("wait")
      .key("seconds").real(0.5)))
  .key("Menu").dict((d) => d
    .key("Title").string("File")
    .key("Children").array((a) => a
      .dict((d) => d
        .key("Title").string("Open")
        .key("Children").array((a) => a
          .dict((d) => d
            .key("Title").string("Recent")
            .key("Children").array([]))))))
  .build();
