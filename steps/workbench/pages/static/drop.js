// Uploads files that are chosen, or dropped anywhere on the page, and tells their new names.
export default {
  template: `
    <div>
      <button type="button" class="drop" @click="choose" :disabled="!!sending">
        <q-icon name="upload_file" />{{ sending || label }}
      </button>
      <input ref="input" type="file" multiple hidden @change="send([...$event.target.files])">
      <Teleport to="body"><div v-if="hovering" class="dropping"><p>Hier loslassen</p></div></Teleport>
    </div>`,
  props: { label: String },
  data: () => ({ sending: "", hovering: false }),
  mounted() {
    const forFiles = (handle) => (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation(); // the editor would insert the file's content
      handle(event);
    };
    const listen = (type, handle) => window.addEventListener(type, forFiles(handle), true);
    listen("dragover", () => (this.hovering = true));
    listen("dragleave", (event) => (this.hovering = !!event.relatedTarget));
    listen("drop", (event) => {
      this.hovering = false;
      this.send([...event.dataTransfer.files]);
    });
  },
  methods: {
    choose() {
      this.$refs.input.click();
    },
    async send(files) {
      const names = [];
      for (const file of files) {
        this.sending = `Ich lade ${file.name} …`;
        const { name, error } = await upload(file);
        if (name) names.push(name);
        if (name && !name.endsWith(`/${file.name}`)) Quasar.Notify.create(`${file.name} heißt im Ordner ${name}.`);
        if (error) Quasar.Notify.create({ type: "negative", message: error, closeBtn: "OK", timeout: 15000 });
      }
      this.sending = this.$refs.input.value = "";
      if (names.length) this.$emit("files", { names });
    },
  },
};

async function upload(file) {
  try {
    const address = `/upload?name=${encodeURIComponent(file.name)}`;
    return await (await fetch(address, { method: "POST", body: file })).json();
  } catch {
    return { error: `${file.name} ließ sich nicht laden. Ist es ein Ordner, oder sehr groß?` };
  }
}
