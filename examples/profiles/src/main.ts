import { labProfile, summarize } from "./lab.js";
import { Profile } from "./profile.js";

const profile = labProfile(process.env.WIFI_PASSWORD ?? "change me");
for (const payload of profile.PayloadContent) console.error(summarize(payload));
process.stdout.write(Profile.serialize(profile));
